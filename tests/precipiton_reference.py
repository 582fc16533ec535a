"""The precipiton model as the manual states it: slow, plain, and sharing no code with the kernel."""

import math

import numpy as np

WAYS = ((0, -1), (0, 1), (-1, 0), (1, 0), (-1, -1), (-1, 1), (1, -1), (1, 1))


class Model:
    """``dx`` is given for each row. It keeps bedrock and surface, where the kernel keeps alluvium."""

    def __init__(
        self,
        dem,
        dx,
        dy,
        *,
        reference_size,
        erodibility=0.1,
        deposition=True,
        alluvium=0.0,
        alluvium_factor=1.0,
        alluvium_by_slope=False,
        erodibility_map=1.0,
        strata=(),
        strata_offset=0.0,
        edges="hold",
    ):
        self.z = dem.astype(float)
        self.bedrock = self.z - alluvium
        self.dx, self.dy, self.size = dx, dy, reference_size
        self.erodibility, self.deposition, self.hold = erodibility, deposition, edges == "hold"
        self.soft, self.by_slope, self.strata = alluvium_factor, alluvium_by_slope, strata
        self.hard = erodibility_map + np.zeros(dem.shape)
        self.offset = strata_offset + np.zeros(dem.shape)
        self.exported, self.steps = 0.0, 0

    def on_edge(self, cell):
        window = self.z[max(cell[0] - 1, 0) : cell[0] + 2, max(cell[1] - 1, 0) : cell[1] + 2]
        return np.isfinite(window).sum() < 9

    def area(self, cell):
        return self.dx[cell[0]] * self.dy

    def nearness(self, a, b):
        width = (self.dx[a[0]] + self.dx[b[0]]) / 2
        return self.size / math.hypot((a[1] - b[1]) * width, (a[0] - b[0]) * self.dy)

    def removable(self, cell, effort, soft):
        """Effort goes first on the alluvium, and what is left on the bedrock."""
        cover = self.z[cell] - self.bedrock[cell]
        if effort * soft <= cover:
            return effort * soft
        level = self.bedrock[cell] - self.offset[cell]
        bed = next((s.factor for s in self.strata if s.base < level <= s.top), 1)
        return cover + (effort - cover / soft) * self.hard[cell] * bed

    def add(self, cell, volume):
        self.z[cell] += volume / self.area(cell)
        self.bedrock[cell] = min(self.bedrock[cell], self.z[cell])

    def uplift(self, rise):
        for cell in np.ndindex(self.z.shape):
            if not self.on_edge(cell):
                for values in (self.z, self.bedrock, self.offset):
                    values[cell] += rise[cell]

    def diffuse(self, cell, diffusion):
        centre = self.z[cell]
        for i, j in WAYS[:4]:
            other = cell[0] + i, cell[1] + j
            drop, held = centre - self.z[other], self.hold and self.on_edge(other)
            if held and drop <= 0:
                continue
            high, low = (cell, other) if drop > 0 else (other, cell)
            link = (self.area(cell) + self.area(other)) / 2
            effort = diffusion * self.nearness(cell, other) ** 2 * abs(drop) * link
            volume = self.removable(high, effort / self.area(high), self.soft) * self.area(high)
            self.add(high, -volume)
            if held:
                self.exported += volume
            else:
                self.add(low, volume)

    def share(self, path, excess):
        laid = 0.0
        for back in (2, 1):
            cell, volume = path[-back], (excess - laid) / back
            if len(path) > back:
                volume = min(volume, (self.z[path[-back - 1]] - self.z[cell]) / 2 * self.area(cell))
            self.add(cell, volume)
            laid += volume
        return laid

    def settle(self, path, load):
        for count in range(1, len(path) + 1):
            pond = path[-count:]
            areas = [self.area(cell) for cell in pond]
            level = (load + sum(self.z[cell] * a for cell, a in zip(pond, areas))) / sum(areas)
            if count == len(path) or level <= self.z[path[-count - 1]]:
                break
        for cell in pond:
            self.z[cell] = level

    def storm(self, cell, diffusion, capacity):
        """Returns the path."""
        path, load = [cell], 0.0
        if self.on_edge(cell):
            return path
        self.diffuse(cell, diffusion)
        while not self.on_edge(cell):
            self.steps += 1
            below = min(((cell[0] + i, cell[1] + j) for i, j in WAYS), key=self.z.__getitem__)
            drop, nearness = self.z[cell] - self.z[below], self.nearness(cell, below)
            if drop <= 0:
                break
            most = capacity * drop * nearness * self.area(cell) if self.deposition else math.inf
            if load > most:
                load -= self.share(path, load - most)
            else:
                soft = self.soft * (nearness if self.by_slope else 1)
                depth = self.removable(cell, self.erodibility * drop, soft)
                volume = min(depth * self.area(cell), most - load)
                self.add(cell, -volume)
                load += volume
            path.append(cell := below)
        if not self.deposition or (self.hold and self.on_edge(cell)):
            self.exported += load
        elif load > 0:
            self.settle(path, load - self.share(path, load))
        return path
