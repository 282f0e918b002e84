# The course guide leaves out the first group of limit states.
borrow: am
