"""What axe-core finds on a page, and moving about it by keyboard."""

from axe_playwright_python.sync_playwright import Axe

_SERIOUS = ("serious", "critical")
_ALSO = ("landmark-one-main",)


def serious_faults(page):
    violations = Axe().run(page).response["violations"]
    return [
        f"{violation['id']}: {node['html'][:200]}"
        for violation in violations
        if violation["impact"] in _SERIOUS or violation["id"] in _ALSO
        for node in violation["nodes"][:3]
    ]


def too_wide(page):
    """What makes the whole page scroll sideways, if anything does."""
    # Charts take the window's new size in the next frames.
    page.evaluate("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))")
    return page.evaluate(
        """document.documentElement.scrollWidth <= innerWidth ? [] : [
            "too wide: " + [...document.body.querySelectorAll("*")]
                .filter(e => e.getBoundingClientRect().right > innerWidth && !e.closest("nav"))
                .slice(0, 3).map(e => e.outerHTML.slice(0, 150))
        ]"""
    )


def tab_to(page, target, key="Tab"):
    """Press Tab until the target has the focus."""
    element = target.element_handle()
    for _ in range(80):
        if element.evaluate("element => element === document.activeElement"):
            return
        page.keyboard.press(key)
    raise AssertionError(f"The keyboard does not reach {target}.")


def press(page, target, key="Enter"):
    tab_to(page, target)
    page.keyboard.press(key)
