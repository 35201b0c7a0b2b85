"""What a reader needs: glosses of words, and documents and web pages made fit to show."""
