"""Dependency transfer, as in Matxin (Mayor and Tyers), with an interpreter for their proposed XML rules."""
