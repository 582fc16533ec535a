"""Times algorithms in QGIS's own Python. The peers' Python talks to it through ``Session``."""

import json
import os
import shutil
import subprocess
import sys
import time

QGIS_PYTHON = "/usr/bin/python3"


class Session:
    """One QGIS, kept warm between runs, with its profile in ``folder``."""

    def __init__(self, folder, **variables):
        environment = {
            **os.environ,
            "QT_QPA_PLATFORM": "offscreen",
            "QGIS_CUSTOM_CONFIG_PATH": str(folder),
        }
        self._process = subprocess.Popen(
            [QGIS_PYTHON, "-W", "ignore", "-m", __name__],
            env={**environment, **variables},
            cwd=folder,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )
        self.load_seconds = json.loads(self._process.stdout.readline())

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.communicate()

    def run(self, algorithm, repeats=1, as_dialog=False, **parameters):
        """A dict of seconds, peak (added), resident (in all), results and log, or of the error.

        ``as_dialog`` adds the outputs that the algorithm's dialog would make.
        """
        print(
            json.dumps([algorithm, repeats, as_dialog, parameters], default=str),
            file=self._process.stdin,
            flush=True,
        )
        return json.loads(self._process.stdout.readline())


def qgis_process(profile, plugins):
    """A function that calls ``qgis_process``, with the plugin that is in the folder ``plugins``."""
    program = shutil.which("qgis_process.bin") or "qgis_process"
    variables = {
        **os.environ,
        "QT_QPA_PLATFORM": "offscreen",
        "QGIS_CUSTOM_CONFIG_PATH": str(profile),
        "QGIS_PLUGINPATH": str(plugins),
        "PYTHONPATH": str(plugins),
    }

    def call(*arguments, **parameters):
        given = ["--"] * bool(parameters) + [f"{key}={value}" for key, value in parameters.items()]
        subprocess.run(
            [program, *arguments, *given], env=variables, check=True, capture_output=True
        )

    call("plugins", "enable", "fractal_terrain")
    return call


def serve():
    from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingFeedback

    application = QgsApplication([], False)
    application.initQgis()
    sys.path.append(os.path.join(QgsApplication.pkgDataPath(), "python", "plugins"))
    import processing

    from .. import classFactory
    from .timing import measure, resident

    began = time.perf_counter()
    plugin = classFactory(None)
    plugin.initProcessing()

    print(time.perf_counter() - began, flush=True)
    processing.core.Processing.Processing.initialize()

    def answer(algorithm, repeats, as_dialog, parameters):
        tool = application.processingRegistry().algorithmById(f"fractalterrain:{algorithm}")
        for output in tool.destinationParameterDefinitions():
            if as_dialog and output.createByDefault():
                parameters.setdefault(output.name(), "TEMPORARY_OUTPUT")
        feedback = QgsProcessingFeedback()
        try:
            found = measure(
                lambda: processing.run(
                    f"fractalterrain:{algorithm}", parameters, feedback=feedback
                ),
                repeats,
            )
        except QgsProcessingException as error:
            return {"error": str(error)}
        sizes = {"peak": found.peak_bytes, "resident": resident("VmHWM")}
        return {
            "seconds": found.seconds,
            **sizes,
            "results": found.result,
            "log": feedback.textLog(),
        }

    for line in sys.stdin:
        print(json.dumps(answer(*json.loads(line)), default=str), flush=True)
    os._exit(0)


if __name__ == "__main__":
    serve()
