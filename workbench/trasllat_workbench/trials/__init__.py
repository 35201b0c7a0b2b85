"""Trying the rules out: on a corpus, on the testbed, and with some of them switched off."""
