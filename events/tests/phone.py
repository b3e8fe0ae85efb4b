"""A phone: Chromium with a profile that survives a restart, a fake camera, and a bad network."""

import re
import socket
import socketserver
import threading
from contextlib import suppress
from urllib.parse import urlsplit

import pypdfium2
from PIL import Image

from tests.support.browser import FLAGS, chromium_path

SCREEN = {"width": 390, "height": 760}
FRAME = (640, 480)
# On a busy machine the page would give up on the server, and clear a result before it is read.
_PATIENCE = """{
    const start = setTimeout;
    window.setTimeout = (task, ms) => start(task, ms >= 3000 && !window.isHasty ? ms * 20 : ms);
}"""


class Network(socketserver.ThreadingTCPServer):
    """Passes bytes to the server, unless it `is_down` or has `replies_to_lose` to POSTs.

    A lost reply breaks off, or never begins if the network `stalls`.
    """

    daemon_threads = True

    def __init__(self, server):
        super().__init__(("127.0.0.1", 0), _Connection)
        self.target = ("127.0.0.1", urlsplit(server.url).port)
        self.url = f"http://127.0.0.1:{self.server_address[1]}"
        self.is_down, self.stalls, self.replies_to_lose = False, False, 0
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()


class _Connection(socketserver.BaseRequestHandler):
    is_doomed = False

    def handle(self):
        with suppress(OSError), socket.create_connection(self.server.target) as upstream:
            threading.Thread(target=self.pass_replies, args=(upstream,), daemon=True).start()
            while (sent := self.request.recv(65536)) and not self.server.is_down:
                if sent.startswith(b"POST") and self.server.replies_to_lose:
                    self.server.replies_to_lose -= 1
                    self.is_doomed = True
                upstream.sendall(sent.replace(b"Host: laptop.test", b"Host: 127.0.0.1"))
            upstream.shutdown(socket.SHUT_RDWR)

    def pass_replies(self, upstream):
        with suppress(OSError):
            while (reply := upstream.recv(65536)) and not self.is_doomed:
                self.request.sendall(reply)
            if self.is_doomed and self.server.stalls:
                return
            # After a first byte, Chromium leaves trying again to the page.
            self.request.sendall(reply[:20])
            self.request.shutdown(socket.SHUT_RDWR)


class Phone:
    def __init__(self, playwright, folder, network):
        self._playwright, self._folder, self.network = playwright, folder, network
        self.faults = []
        self.point_at(None)
        self.switch_on()

    def switch_on(self):
        camera = [
            "--use-fake-device-for-media-stream",
            "--use-fake-ui-for-media-stream",
            f"--use-file-for-fake-video-capture={self._folder / 'camera.y4m'}",
        ]
        self.context = self._playwright.chromium.launch_persistent_context(
            self._folder / "profile",
            executable_path=chromium_path(),
            args=[*FLAGS, *camera, "--host-resolver-rules=MAP laptop.test 127.0.0.1"],
            base_url=self.network.url,
            viewport=SCREEN,
            is_mobile=True,
            has_touch=True,
        )
        self.context.on("weberror", lambda error: self.faults.append(str(error.error)))
        self.context.on("console", self._note_policy_breach)
        self.context.add_init_script(_PATIENCE)
        self.page = self.context.pages[0]

    def restart(self):
        self.context.close()
        self.switch_on()

    def point_at(self, picture):
        """Chromium reads the file when a page opens the camera, so load the page after this."""
        frame = Image.new("L", FRAME, 110)
        if picture:
            picture = picture.convert("L").rotate(7, Image.BICUBIC, expand=True, fillcolor=110)
            picture.thumbnail(FRAME)
            frame.paste(
                picture, ((FRAME[0] - picture.width) // 2, (FRAME[1] - picture.height) // 2)
            )
        header = b"YUV4MPEG2 W%d H%d F5:1 Ip A1:1 C420jpeg\nFRAME\n" % FRAME
        scratch = self._folder / "next.y4m"
        scratch.write_bytes(header + frame.tobytes() + b"\x80" * (FRAME[0] * FRAME[1] // 2))
        scratch.replace(self._folder / "camera.y4m")

    def open(self, link):
        self.page.goto("about:blank")
        self.page.goto(link)

    def type(self, code):
        """As a USB scanner does, into whatever has the focus."""
        self.page.locator("#entry").wait_for()
        self.page.keyboard.type(f"{code}\n")

    def tap(self, name):
        self.page.get_by_role("button", name=re.compile(rf"(^|\s){name}(\s|$)")).tap()

    def wait_until_ready_for_offline(self):
        self.page.evaluate("navigator.serviceWorker.ready.then(() => true)")

    def kept(self):
        """Everything in the page's database, as text."""
        return self.page.evaluate(
            """async () => {
                const stores = Object.values(await import("/static/scan/storage.js"));
                const rows = await Promise.all(stores.map((store) => store.all()));
                return JSON.stringify(rows, (_, part) => part instanceof Map ? [...part] : part);
            }"""
        )

    def _note_policy_breach(self, message):
        """The page's policy allows nothing from outside, and Chromium reports each attempt."""
        if "Content Security Policy" in message.text:
            self.faults.append(message.text)


def printed(tenant, badge):
    """The whole badge, as a label printer would give it."""
    reply = tenant.api.get(f"/v3/action/event_badge/{badge.pk}/pdf", stock="single_4x3")
    with pypdfium2.PdfDocument(reply.getvalue()) as pdf:
        return pdf[0].render(scale=203 / 72).to_pil().copy()
