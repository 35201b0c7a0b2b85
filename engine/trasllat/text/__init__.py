"""What every stage shares: lexical forms, words, blanks, locations and the stream format."""
