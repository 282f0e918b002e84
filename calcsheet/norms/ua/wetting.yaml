# The course guide has no rules for these soils.
borrow: ge
