"""Imitates NumPy 1.x on Windows, whose default integer has 32 bits.

NumPy's own default cannot be changed, so the plugin's source is rewritten as it is imported: every
call outside a kernel goes through ``call``, which narrows what Windows would have made narrow.
"""

import ast
import importlib.machinery
import sys

import numpy as np

MAKERS = {
    "arange",
    "array",
    "asarray",
    "full",
    "indices",
    "append",
    "concatenate",
    "where",
    "repeat",
}
MAKERS |= {"tile", "multiply", "add", "subtract", "sum", "cumsum", "prod", "cumprod", "astype"}
MAKERS |= {"zeros", "ones", "empty"}
# These take their type from the first argument alone.
FIRST_ONLY = {"repeat", "tile", "sum", "cumsum", "prod", "cumprod"}


def is_wide(value):
    """Whether ``value`` has, or names, 64-bit integers on Windows too."""
    if isinstance(value, (list, tuple)):
        return any(map(is_wide, value))
    if isinstance(value, (np.ndarray, np.generic)):
        return value.dtype.kind in "iu" and (value.dtype.itemsize == 8 or value.dtype == np.uint32)
    if isinstance(value, int):
        return not -(2**31) <= value < 2**31
    return value is np.int64 or value is np.intp or isinstance(value, np.dtype)


def call(function, /, *arguments, **options):
    result = function(*arguments, **options)
    name = getattr(function, "__name__", "")
    if name not in MAKERS or getattr(result, "dtype", None) != np.int64:
        return result
    owner = getattr(function, "__self__", None)
    given = [owner, *arguments] if isinstance(owner, np.ndarray) else list(arguments)
    if any(value is int for value in (*arguments, options.get("dtype"))):
        return result.astype(np.int32)
    if name == "where" and len(given) == 1:
        return result
    sources = given[:1] if name in FIRST_ONLY else given[1:] if name == "full" else given
    named = name == "astype" or is_wide(options.get("dtype"))
    return result if named or is_wide(sources) else result.astype(np.int32)


class Rewriter(ast.NodeTransformer):
    def visit_FunctionDef(self, node):
        compiled = {"kernel", "intrinsic"} & {getattr(d, "id", "") for d in node.decorator_list}
        return node if compiled else self.generic_visit(node)

    def visit_Call(self, node):
        self.generic_visit(node)
        if getattr(node.func, "attr", "") not in MAKERS:
            return node
        narrowing = ast.Name("_narrowing", ast.Load())
        return ast.copy_location(ast.Call(narrowing, [node.func, *node.args], node.keywords), node)


def rewritten(source, path):
    tree = ast.fix_missing_locations(Rewriter().visit(ast.parse(source)))
    return compile(tree, path, "exec", dont_inherit=True)


class Loader(importlib.machinery.SourceFileLoader):
    def get_code(self, name):
        return rewritten(self.get_data(self.path), self.path)

    def exec_module(self, module):
        module._narrowing = call
        super().exec_module(module)


class Finder:
    @staticmethod
    def find_spec(name, path=None, target=None):
        if not name.startswith(("fractal_terrain.core", "fractal_terrain.algorithms")):
            return None
        spec = importlib.machinery.PathFinder.find_spec(name, path)
        if spec is not None and spec.origin:
            spec.loader = Loader(name, spec.origin)
        return spec


def install():
    sys.meta_path.insert(0, Finder)
