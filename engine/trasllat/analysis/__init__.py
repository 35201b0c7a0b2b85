"""From text to disambiguated lexical forms: fragmenter, analyser and tagger."""
