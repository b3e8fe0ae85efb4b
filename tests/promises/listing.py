"""Lists a commit's public Python names, with the parameters of its functions.

After a release, add its list: python -m tests.promises.listing COMMIT > tests/promises/NAME.txt
"""

import ast
import subprocess
import sys

PACKAGES = ("aether", "content", "events", "hosted_files", "lookups", "orders", "tenants", "users")


def git(*arguments):
    return subprocess.check_output(["git", *arguments], text=True)


def parameters(function):
    """As in `(a, b=, *, c)`: the names, and which have a default."""
    spec = function.args
    ordered = [*spec.posonlyargs, *spec.args]
    first_optional = len(ordered) - len(spec.defaults)
    names = [p.arg + "=" * (n >= first_optional) for n, p in enumerate(ordered)]
    named = zip(spec.kwonlyargs, spec.kw_defaults, strict=True)
    keywords = [p.arg + "=" * (default is not None) for p, default in named]
    return f"({', '.join(names + ['*'] * bool(keywords) + keywords)})"


def is_public(name):
    return name == "__init__" or not (name.startswith("_") or name in ("Meta", "logger"))


def names_in(statements, prefix=""):
    for node in statements:
        if isinstance(node, ast.FunctionDef) and is_public(node.name):
            yield prefix + node.name + parameters(node)
        elif isinstance(node, ast.ClassDef) and is_public(node.name):
            yield prefix + node.name
            yield from names_in(node.body, f"{prefix}{node.name}.")
        elif not prefix and isinstance(node, ast.Assign | ast.AnnAssign):
            targets = node.targets if isinstance(node, ast.Assign) else [node.target]
            yield from (t.id for t in targets if isinstance(t, ast.Name) and is_public(t.id))


def main(commit):
    for path in git("ls-tree", "-r", "--name-only", commit, *PACKAGES).split():
        parts = path.removesuffix(".py").removesuffix("/__init__").split("/")
        if path.endswith(".py") and not {"tests", "migrations", "__main__"} & set(parts):
            names = names_in(ast.parse(git("show", f"{commit}:{path}")).body)
            sys.stdout.write(f"{'.'.join(parts)}: {'; '.join(names)}".rstrip() + "\n")


if __name__ == "__main__":
    main(sys.argv[1])
