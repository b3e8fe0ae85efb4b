from users.models.erased import ErasedAddress
from users.models.logins import User, UserRole
from users.models.people import Address, Contact, Organization, Person
from users.models.staff import SeenPermission, Staff

__all__ = [
    "Address",
    "Contact",
    "ErasedAddress",
    "Organization",
    "Person",
    "SeenPermission",
    "Staff",
    "User",
    "UserRole",
]
