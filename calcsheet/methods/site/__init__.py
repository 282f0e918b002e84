"""The ground: boreholes, the column of soil at a place, water and frost."""
