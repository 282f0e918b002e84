"""The calculations. A method writes steps on a sheet, and asks the norm for tables and rules."""
