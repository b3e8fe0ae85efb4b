from aether.access.actions import Action

LOOKUP = Action(needs_account=False, parents=True)
