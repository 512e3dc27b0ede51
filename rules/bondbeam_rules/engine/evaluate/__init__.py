"""Works out each definition and check once, as a column with a value for every row of its scope."""
