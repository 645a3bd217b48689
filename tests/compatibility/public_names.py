"""Lists the public names of the checkout that it is run in: `python path/to/public_names.py > names.txt`.

A line has a module, a name in it, and for a function, a class or a method its parameters. One with a default ends in =.
"""

import ast
import inspect
import sys
from importlib import import_module
from pathlib import Path


def parameters(function):
    """As a line has them. A * stands before those that must be named."""
    listed = []
    for each in inspect.signature(function).parameters.values():
        if each.kind == each.KEYWORD_ONLY and not any(name.startswith("*") for name in listed):
            listed.append("*")
        stars = {each.VAR_POSITIONAL: "*", each.VAR_KEYWORD: "**"}.get(each.kind, "")
        listed.append(stars + each.name + "=" * (each.default is not each.empty))
    return listed


def _defined(body):
    """The names that these statements define, but for imports, each with its statement."""
    for node in body:
        if isinstance(node, ast.FunctionDef | ast.ClassDef):
            yield node.name, node
        elif isinstance(node, ast.Assign | ast.AnnAssign) and node.value is not None:
            for target in getattr(node, "targets", None) or [node.target]:
                yield from ((each.id, node) for each in ast.walk(target) if isinstance(each, ast.Name))


def _line(module, name, value, is_called):
    try:
        return f"{module} {name}" + (f" ({','.join(parameters(value))})" if is_called and callable(value) else "")
    except ValueError:  # A class that takes its arguments from a built-in one.
        return f"{module} {name}"


def _lines(file):
    module = import_module(".".join(file.with_suffix("").parts).removesuffix(".__init__"))
    defined = dict.fromkeys(getattr(module, "__all__", ())) | dict(_defined(ast.parse(file.read_bytes()).body))
    yield module.__name__
    for name, node in defined.items():
        if name.startswith("_"):
            continue
        value = getattr(module, name)
        is_schema = hasattr(value, "_declared_fields")  # The OpenAPI documents hold what those offer.
        yield _line(module.__name__, name, value, isinstance(node, ast.FunctionDef | ast.ClassDef) and not is_schema)
        for member, inner in _defined(node.body) if isinstance(node, ast.ClassDef) else ():
            if isinstance(inner, ast.FunctionDef) and not member.startswith("_"):
                yield _line(module.__name__, f"{name}.{member}", getattr(value, member), True)


if __name__ == "__main__":
    sys.path[0] = str(Path.cwd())
    files = (file for package in ("schemas", "service", "shaftcalc") for file in sorted(Path(package).rglob("*.py")))
    print("\n".join(dict.fromkeys(line for file in files if file.stem != "__main__" for line in _lines(file))))
