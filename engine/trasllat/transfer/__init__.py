"""From source lexical forms to target lexical forms."""
