"""From target lexical forms to written words: generator and postgenerator."""
