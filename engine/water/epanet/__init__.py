"""The EPANET 2.2 library that ships inside wntr, called directly."""
