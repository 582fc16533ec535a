"""Every public name has a numpydoc docstring that covers each argument and attribute."""

import dataclasses
import doctest
import functools
import inspect
import re
import sys

import numpy as np
import pytest

from fractal_terrain import core

FUNCTIONS = [name for name in core.__all__ if inspect.isfunction(getattr(core, name))]
CLASSES = [name for name in core.__all__ if inspect.isclass(getattr(core, name))]


def sections(item):
    _, *parts = re.split(r"(?m)^(\w[\w ]*)\n-{3,}\n", inspect.getdoc(item) or "")
    return dict(zip(parts[::2], parts[1::2]))


def described(*texts):
    """The names of the entries that have both a type and a description."""
    entries = re.findall(r"(?m)^([\w, ]+) : .+\n {4}\S", "".join(texts))
    return {name.strip() for names in entries for name in names.split(",")}


def arguments(function):
    return set(inspect.signature(function).parameters) - {"self"}


def public_members(kind):
    return {name: member for name, member in vars(kind).items() if not name.startswith("_")}


def test_an_entry_needs_a_type_and_a_description():
    text = "a, b : int\n    Cells.\nc : float\nd\n    Metres.\n"
    assert described(text) == {"a", "b"}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_documents_each_argument_and_its_result(name):
    function = getattr(core, name)
    found = sections(function)
    assert described(found.get("Parameters", "")) == arguments(function)
    assert {"Returns", "Yields"} & found.keys()
    assert {"References", "Examples"} <= found.keys()


@pytest.mark.parametrize("name", CLASSES)
def test_a_class_documents_each_attribute_and_method(name):
    kind = getattr(core, name)
    found = sections(kind)
    listed = described(found.get("Parameters", ""), found.get("Attributes", ""))
    fields = [f.name for f in dataclasses.fields(kind)] if dataclasses.is_dataclass(kind) else []
    wanted = {*fields, *getattr(kind, "_fields", ())}
    # Users never make a generator themselves: a function of the same name does.
    if not wanted and "__init__" in vars(kind) and not name.endswith("Generator"):
        wanted = arguments(kind.__init__)
    assert kind.__doc__
    assert {name for name in wanted if not name.startswith("_")} - listed == set()
    for label, member in public_members(kind).items():
        if isinstance(member, (property, functools.cached_property)):
            assert label in listed or member.__doc__, label
        elif inspect.isfunction(member):
            assert member.__doc__, label
            assert described(sections(member).get("Parameters", "")) == arguments(member), label


@pytest.mark.parametrize("name", core.__all__)
def test_its_examples_run_as_they_stand(name):
    """They may take ``np`` and ``core`` as imported, as the reference says, and nothing else."""
    runner = doctest.DocTestRunner(optionflags=doctest.NORMALIZE_WHITESPACE)
    finder = doctest.DocTestFinder()
    for test in finder.find(getattr(core, name), name, globs={"np": np, "core": core}):
        assert runner.run(test).failed == 0


@pytest.mark.parametrize("name", core.__all__)
def test_what_it_hands_out_is_public_too(name):
    item = getattr(core, name)
    members = [getattr(m, "fget", m) for m in public_members(item).values()]
    hints = [
        member.__annotations__.get("return", "")
        for member in (item, *members)
        if inspect.isfunction(member)
    ]
    if inspect.isclass(item):
        fields = vars(item).get("__annotations__", {})
        hints += [hint for field, hint in fields.items() if not field.startswith("_")]
    for word in re.findall(r"\b[A-Z]\w+", " ".join(map(str, hints))):
        kind = getattr(sys.modules[inspect.unwrap(item).__module__], word, None)
        if inspect.isclass(kind) and kind.__module__.startswith(core.__name__):
            assert word in core.__all__
