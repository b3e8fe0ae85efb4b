from aether.demo import DemoAccount
from content.models import Page, Post, PostComment


def load(demo: DemoAccount) -> None:
    Page.objects.create(site=demo.records["site"], name="Home", code="home", title=demo.name)
    post = Post.objects.create(
        title="Registration is open",
        content="We look forward to seeing you.",
        person=demo.records["organiser"],
        public=True,
    )
    PostComment.objects.create(post=post, content="See you there!", person=demo.records["member"])
