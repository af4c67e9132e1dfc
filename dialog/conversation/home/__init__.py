"""The actions of the home domain, and the house that they act on."""
