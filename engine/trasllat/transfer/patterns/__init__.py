"""Pattern pairs, as in MetaMorpho (Prószéky and Tihanyi): one formalism from rule to idiom to word."""
