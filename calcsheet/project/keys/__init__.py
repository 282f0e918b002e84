"""The keys that one topic adds to the records of the model, and the faults between them."""
