"""Language and numbers, the document, and a writer for each format. Calculates nothing."""
