"""Says why pip failed.

pip ends with "No matching distribution" whether the index had nothing that fits or never answered.
Only its full log tells the two apart.
"""

from __future__ import annotations

import re

from ...core.text import tr

# A page that is not found is an answer: that index does not have the package.
_PAGE_NOT_FETCHED = re.compile(r"Could not fetch URL \S+: (?!404 )(.*) - skipping")
_FILE_NOT_FETCHED = re.compile(
    r"ERROR: (HTTP error \d+|.*Max retries exceeded.*|.*Read timed out.*|.*Connection broken.*)"
    r"|error: ((?:connection|proxy|ssl|incomplete-download)[\w-]*)"
)
_NOT_MATCHED = re.compile(r"No matching distribution found for ([\w.-]+)")


def cause_of_failure(log: str) -> str:
    """``log`` holds what pip printed, and what it wrote to the file of its ``--log`` option."""
    if "No module named pip" in log:
        return tr("QGIS's Python has no pip.")
    if "Missing dependencies for SOCKS" in log:
        return tr("pip cannot use a SOCKS proxy here. Choose an HTTP proxy in QGIS's options.")
    if blocked := _FILE_NOT_FETCHED.search(log) or _PAGE_NOT_FETCHED.search(log):
        return tr(
            "The package index could not be reached, or refused the request ({cause}). Check the "
            "network, the firewall, and the proxy under Settings ▸ Options ▸ Network."
        ).format(cause=next(filter(None, blocked.groups()))[:200])
    unmatched = _NOT_MATCHED.search(log)
    if unmatched and not _lists_a_release(log, unmatched[1]):
        return tr(
            "The package index lists no release of {name} at all. A firewall, a sign-in page or "
            "a mirror may be answering in its place."
        ).format(name=unmatched[1])
    if unmatched or "ResolutionImpossible" in log:
        return tr("No release fits this QGIS's Python, NumPy and SciPy, so pip cannot succeed.")
    return tr("The log below says why.")


def _lists_a_release(log: str, name: str) -> bool:
    """pip logs each file that it is offered, whether or not it fits."""
    any_spelling = "[-_.]".join(map(re.escape, re.split("[-_.]", name)))
    return re.search(rf"(?i)link\b.*/{any_spelling}-\d", log) is not None
