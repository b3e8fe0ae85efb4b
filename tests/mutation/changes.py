"""Works out the changes to make to a file's functions, and names each."""

import hashlib
import re
from collections import Counter
from os.path import commonprefix

import libcst as cst
import libcst.matchers as m
from libcst.metadata import MetadataWrapper, PositionProvider
from mutmut.mutation.mutators import mutation_operators

_REPEATING_OTHERS = {"string.lower", "string.upper", "argument.keyword"}
_SENTENCE = re.compile(r"\w \w|\w: |\} \w|\w \{")
_NOT_RULES = cst.Annotation | cst.Decorator | cst.Parameters | cst.Raise | cst.Assert
_REPORTING = m.Call(m.Attribute(m.Name("logger")) | m.Name("unscoped") | m.Name("cast"))
_WORDS_AROUND = 6


def changes_to(text):
    """The fields of each `Mutant`."""
    wrapper = MetadataWrapper(cst.parse_module(text))
    positions = wrapper.resolve(PositionProvider)
    seen = Counter()
    for function_name, function in _functions(wrapper.module):
        source = _source(function, function_name)
        line = positions[function].start.line
        offset = text.rindex(source, 0, len("".join(text.splitlines(True)[:line])) + len(source))
        sources = {source}
        for node, statement in _nodes(function.body, function):
            for new in _changes(node):
                changed = _source(function.deep_replace(node, new), function_name)
                # Python cannot give a live function code that needs other variables around it.
                if changed in sources or ("super()" in source) != ("super()" in changed):
                    continue
                sources.add(changed)
                name = f"{function_name}: {_difference(source, changed)}"
                seen[name] += 1
                yield {
                    "name": name + f" #{seen[name]}" * (seen[name] > 1),
                    "function": function_name,
                    "first_line": positions[statement].start.line,
                    "last_line": positions[statement].end.line,
                    "digest": hashlib.sha256(source.encode()).hexdigest()[:12],
                    "start": offset,
                    "end": offset + len(source),
                    "replacement": changed,
                }


def _source(function, name):
    """Indented as it stands in its file."""
    if isinstance(function, cst.Lambda):
        return cst.Module([]).code_for_node(function)
    for _ in range(depth := name.count(".")):
        function = cst.ClassDef(cst.Name("C"), cst.IndentedBlock([function]))
    return cst.Module([function]).code.split("\n", depth)[-1]


def _functions(node, prefix=""):
    for child in node.children:
        if isinstance(child, cst.FunctionDef):
            yield prefix + child.name.value, child
        elif isinstance(child, cst.Lambda):
            yield f"{prefix}lambda", child
        elif isinstance(child, cst.ClassDef):
            yield from _functions(child, f"{prefix}{child.name.value}.")
        else:
            yield from _functions(child, prefix)


def _nodes(node, statement):
    """Each node that is not a message or a type, with the statement or header that holds it."""
    if isinstance(node, _NOT_RULES) or _is_message(node):
        return
    yield node, node.test if isinstance(node, cst.If) else statement
    for child in node.children:
        starts_anew = isinstance(node, cst.BaseCompoundStatement | cst.BaseSuite)
        yield from _nodes(child, child if starts_anew else statement)


def _is_message(node):
    if isinstance(node, cst.Expr | cst.Call):
        return m.matches(node.value if isinstance(node, cst.Expr) else node, _REPORTING)
    is_text = isinstance(node, cst.BaseString)
    return is_text and _SENTENCE.search(cst.Module([]).code_for_node(node))


def _changes(node):
    for node_type, kind, operator in mutation_operators:
        if isinstance(node, node_type) and kind not in _REPEATING_OTHERS:
            for new in operator(node):
                if not _only_crashes(kind, node, new):
                    yield new
    # mutmut has no change that forgets a check, which is the likeliest slip.
    if isinstance(node, cst.If):
        yield node.with_changes(test=cst.Name("False"))
    elif isinstance(node, cst.BooleanOperation):
        for kept in (node.left, node.right):
            yield kept.with_changes(lpar=[cst.LeftParen()], rpar=[cst.RightParen()])
    elif m.matches(node, m.Expr(m.Call())):
        yield cst.Pass()


def _only_crashes(kind, old, new):
    """None for a variable or an argument, or too few arguments, would flatter the score."""
    if kind == "assignment":
        target = old.targets[0].target if isinstance(old, cst.Assign) else old.target
        return not isinstance(target, cst.Attribute | cst.Subscript)
    if kind != "argument.removal":
        return False
    dropped = [argument for argument in old.args if argument not in new.args]
    joins_conditions = m.matches(old.func, m.Name("all_of") | m.Name("any_of"))
    return len(new.args) == len(old.args) or not (dropped[0].keyword or joins_conditions)


def _difference(before, after):
    """As a word diff: `if [-not -]found`."""
    old, new = (re.findall(r"\w+|\W", " ".join(text.split())) for text in (before, after))
    start = len(commonprefix([old, new]))  # noqa: RUF071
    end = len(commonprefix([old[start:][::-1], new[start:][::-1]]))  # noqa: RUF071
    removed, added = (_short("".join(words[start : len(words) - end])) for words in (old, new))
    left = "".join(old[max(start - _WORDS_AROUND, 0) : start])
    right = "".join(old[len(old) - end :][:_WORDS_AROUND])
    change = f"[-{removed}-]" * bool(removed) + f"[+{added}+]" * bool(added)
    return f"{left}{change}{right}".strip()


def _short(text):
    return text if len(text) <= 70 else f"{text[:45]}...{text[-20:]}"
