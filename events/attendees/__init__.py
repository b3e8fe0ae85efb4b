"""An attendee as staff think of one: a registrant with their profile and badge."""
