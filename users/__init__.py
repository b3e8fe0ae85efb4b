"""Users, people, staff, authentication and the Novi member check."""
