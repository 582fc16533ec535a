"""What an algorithm's ``execute`` is given."""

from __future__ import annotations

import weakref
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingContext, QgsProcessingFeedback

from ..layers.sources import Source
from .inputs import Inputs
from .outputs import Outputs
from .run import Run
from .tiling import remove_scratch_of_killed_runs


class Job(Run):
    """A run with its layers. Files appear only when the ``with`` block ends without an error."""

    def __init__(
        self,
        algorithm: QgsProcessingAlgorithm,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
        sources: dict[str, Source],
    ) -> None:
        super().__init__(algorithm, parameters, context, feedback)
        # A circle of references would leave the context's layers to the garbage collector,
        # which may free them on another thread or after QGIS has shut down. Either crashes.
        run = weakref.proxy(self)
        remove_scratch_of_killed_runs()
        self.read = Inputs(run, sources)
        try:
            self.write = Outputs(run, self.read.places(), sources.get("INPUT"))
            self.write.prepare()
        except BaseException:
            self.read.close()
            raise

    def __enter__(self) -> Job:
        return self

    def __exit__(self, failure: type | None, *_: object) -> None:
        self.read.close()
        try:
            if failure is None:
                self.step(1).update(1)
                self.write.commit()
        finally:
            self.write.discard()

    def wants(self, *names: str) -> bool:
        """Whether the user asked for any of these outputs."""
        return any(map(self.write.wanted, names))
