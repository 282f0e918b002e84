"""From a soil as the survey gives it to its name and design values."""
