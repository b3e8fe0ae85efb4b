import re

from django_otp.oath import totp
from django_otp.plugins.otp_totp.models import TOTPDevice

from tests.console.test_login import is_inside, log_in
from tests.support.console import PASSWORD, Console, change_url, make_staff


def test_backup_codes_work_once_each_until_they_are_replaced(ours):
    staff = make_staff(ours, password=PASSWORD)
    device, client = TOTPDevice.objects.create(user=staff, name="app"), log_in(staff.username)
    client.post("/admin/two-step/code/", {"code": f"{totp(device.bin_key):06}"})

    def new_codes(code):
        page = client.post("/admin/two-step/", {"code": code, "new_codes": ""}, follow=True)
        return re.findall(r"<li>(\d{5} \d{5})</li>", page.text)

    def gets_in(code):
        other = log_in(staff.username)
        other.post("/admin/two-step/code/", {"code": code})
        return is_inside(other)

    codes = new_codes(f"{totp(device.bin_key, drift=1):06}")
    assert codes[0] not in client.get("/admin/").text
    assert [gets_in(codes[0]), gets_in(codes[0])] == [True, False]
    assert len(new_codes(codes[1])) == 8
    assert not gets_in(codes[2])
    Console(ours, superuser=True).submit(change_url(staff), reset_two_step="on")
    assert not staff.staticdevice_set.exists()
