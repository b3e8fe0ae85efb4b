from django.contrib import admin

from aether.console.records import RecordAdmin
from users.models import Address, Contact, Organization, Person


@admin.register(Person)
class PersonAdmin(RecordAdmin):
    menu_icon = "person"
    menu_position = 10
    menu_is_main = True
    empty_text = "The people of your organization, whether or not they attend an event."
    list_display = ("person_name", "email", "organization", "professional_title", "enable")
    field_groups = {
        None: ("given_name", "middle_name", "family_name", "pronouns", "email", "phone"),
        "Work": ("organization", "professional_title", "affiliations"),
    }


@admin.register(Organization)
class OrganizationAdmin(RecordAdmin):
    menu_icon = "apartment"
    menu_position = 40
    empty_text = "The employers and member organizations of your people."
    list_display = ("name", "website", "enable")


@admin.register(Address)
class AddressAdmin(RecordAdmin):
    menu_icon = "location_on"
    empty_text = "Postal addresses of people, organizations and events."
    list_display = ("label", "line_1", "city", "country", "points_at")


@admin.register(Contact)
class ContactAdmin(RecordAdmin):
    menu_icon = "contact_phone"
    empty_text = "Further ways to reach a person or an organization."
    list_display = ("label", "email", "phone", "points_at")
