from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from ...ui import about, presets
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from .sampling import OTHER_DEMS, dems_to_compare, sampling_parameters, zone_table

if TYPE_CHECKING:
    from ...core.scaling.spectrum import Spectrum
    from ..framework.job import Job

_BYTES_PER_CELL = 13


class PowerSpectrum(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="powerspectrum",
            group="measure",
            title=tr("Power spectrum"),
            tags=tr("spectrum, Fourier, FFT, beta, scaling, roughness, wavelength, DEM"),
            help=(
                tr(
                    "Measures how a DEM's variance is shared among wavelengths, and the exponent β."
                ),
                tr(
                    "Energy falls as wavenumber, or one over wavelength, to the power −β. "
                    "Continents have β near 2.1, and a higher β is smoother. The spectrum is "
                    "summed round circles of equal wavenumber; a program that averages round them "
                    "gives β + 1."
                ),
                tr("Nodata is left out, not filled: only slopes between valid cells are used."),
            ),
            papers=(about.GAGNON,),
            summary_fields={
                "QUANTISATION_WAVELENGTH": "round_wave",
                "USED_MAX_WAVELENGTH": "fit_to",
                "USED_MIN_WAVELENGTH": "fit_from",
            },
        )

    def interface(self) -> p.Interface:
        return [
            *sampling_parameters(),
            p.number(
                "MIN_WAVELENGTH",
                tr("Shortest wavelength"),
                tr("In metres. Left empty, eight cells, or the limit set by rounded elevations."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "MAX_WAVELENGTH",
                tr("Longest wavelength"),
                tr("In metres. Left empty, a quarter of the side of the valid area."),
                None,
                least=0,
                unit="m",
            ),
            *dems_to_compare(
                tr("Its first band is drawn on the same plot, in the same unit of elevation.")
            ),
            p.number(
                "REFERENCE_CELL_SIZE",
                tr("Reference cell size"),
                tr("Spectra are corrected to this resolution, in metres. Left empty, the finest."),
                None,
                least=0,
                scale=True,
                advanced=True,
                unit="m",
            ),
            p.number(
                "K2",
                tr("K(2) for the correction"),
                tr("From the multifractal analysis. Gagnon et al. find 0.22; 0 turns it off."),
                presets.K2,
                least=0,
                most=2,
                advanced=True,
            ),
            p.number(
                "VERTICAL_STEP",
                tr("Vertical step"),
                tr(
                    "The step to which elevations were rounded; 0 for none. Left empty, it is "
                    "detected."
                ),
                None,
                least=0,
                advanced=True,
                unit=tr("elevation units"),
            ),
            p.flag(
                "DETREND",
                tr("Remove the trend"),
                tr("Subtracts the overall tilt of the DEM, or of each transect."),
                True,
                advanced=True,
            ),
            p.flag(
                "PREWHITEN",
                tr("Prewhiten"),
                tr(
                    "Applies the window to the slopes, which biases β less than a window on the "
                    "elevations. Where there is nodata, it is always done."
                ),
                True,
                advanced=True,
            ),
            p.number(
                "KAISER",
                tr("Kaiser window"),
                tr("Higher values fade the edges more, for steeper spectra. 0 is no window."),
                5.0,
                least=0,
                most=30,
                advanced=True,
            ),
            p.bins_per_decade(),
            p.z_factor(),
            p.vector_output(
                "TABLE",
                tr("Spectrum"),
                tr("A row for each bin: wavenumber in cycles per metre, and energy."),
                p.TABLE,
            ),
            zone_table(tr("The zones with their β, its 95% interval and r².")),
            p.report(),
            p.summary(),
            p.result("BETA", tr("Spectral exponent, β")),
            p.result("R_SQUARED", tr("Goodness of fit, r²")),
            p.result("USED_MIN_WAVELENGTH", tr("Shortest wavelength"), unit="m"),
            p.result("USED_MAX_WAVELENGTH", tr("Longest wavelength"), unit="m"),
            p.result("QUANTISATION_WAVELENGTH", tr("Limit set by rounded elevations"), unit="m"),
        ]

    def execute(self, job: Job) -> None:
        from ...core.scaling.samples import DIRECTIONS
        from ...core.scaling.spectrum import pool_spectra, power_spectrum
        from ...ui.reports.spectrum import spectrum_report
        from ..framework.zones import Scales, measure_zones, read_zones, warn_of_zones, write_zones

        dem = job.read.dem("water", bytes_per_cell=_BYTES_PER_CELL)
        zones = read_zones(job, dem)
        shared: dict[str, Any] = {
            "along": job.choice("ALONG", DIRECTIONS),
            "bins_per_decade": job.integer("BINS_PER_DECADE"),
            "kaiser": job.number("KAISER"),
            "detrend": job.flag("DETREND"),
            "prewhiten": job.flag("PREWHITEN"),
            "z_factor": dem.z_factor,
        }
        limits = {
            "min_wavelength": job.optional_number("MIN_WAVELENGTH"),
            "max_wavelength": job.optional_number("MAX_WAVELENGTH"),
        }
        options = {**shared, **limits, "vertical_step": job.optional_number("VERTICAL_STEP")}
        scales = Scales("min_wavelength", "max_wavelength", _wavelengths, slack=1.1)
        outcomes = measure_zones(job, dem, zones, power_spectrum, scales, **options)
        fields = {
            "beta": lambda s: s.beta,
            "r_squared": lambda s: s.fit.r_squared,
            "beta_low": lambda s: s.beta_interval[0],
            "beta_high": lambda s: s.beta_interval[1],
        }
        job.aliases.update(beta_low=tr("β, lower 95% limit"), beta_high=tr("β, upper 95% limit"))
        by_zone = write_zones(job, dem, zones, outcomes, scales, fields, ("beta", "β", 0.2))
        if zones:
            if not by_zone:
                raise InputError(str(outcomes[0]))
            found = pool_spectra([spectrum for _, spectrum in by_zone], **limits)
        else:
            found = job.compute(power_spectrum, dem.values, grid=dem.grid, until=0.7, **options)
        job.warn(*found.notes)
        warn_of_zones(job, by_zone)
        job.set(
            BETA=found.beta,
            R_SQUARED=found.fit.r_squared,
            USED_MIN_WAVELENGTH=1 / found.fit.x_range[1],
            USED_MAX_WAVELENGTH=1 / found.fit.x_range[0],
            QUANTISATION_WAVELENGTH=1 / found.quantisation_limit,
        )

        spectra = [(dem.name, found)]
        for name in filter(job.given, OTHER_DEMS):
            other = job.read.dem("water", name, band=None, bytes_per_cell=_BYTES_PER_CELL)
            shared["z_factor"] = other.z_factor
            spectra.append(
                (other.name, job.compute(power_spectrum, other.values, grid=other.grid, **shared))
            )
        reference = job.optional_number("REFERENCE_CELL_SIZE") or min(
            s.cell_size for _, s in spectra
        )
        k2 = job.number("K2")
        job.write.table("TABLE", _columns(found, reference, k2), _aliases())
        job.write.report(spectrum_report, dem.frame.ruler.unit, spectra, by_zone, reference, k2)


def _wavelengths(found: Spectrum) -> tuple[float, float]:
    return 1 / found.fit.x_range[1], 1 / found.fit.x_range[0]


def _columns(found: Spectrum, reference: float, k2: float) -> dict[str, Any]:
    return {
        "wavenumber": found.wavenumber,
        "wavelength": 1 / found.wavenumber,
        "energy": found.energy,
        "modes": found.modes,
        "compensate": found.energy * found.wavenumber**found.beta,
        "corrected": found.corrected(reference, k2),
        "fitted": found.fit.used,
    }


def _aliases() -> dict[str, str]:
    return {
        "wavenumber": tr("Wavenumber") + ", k (1/m)",
        "wavelength": tr("Wavelength") + " (m)",
        "energy": tr("Energy") + ", E(k) (m³)",
        "modes": tr("Fourier modes"),
        "compensate": tr("Compensated energy") + ", E(k) · k^β",
        "corrected": tr("Energy at the reference cell size") + " (m³)",
        "fitted": tr("Used in the fit"),
    }
