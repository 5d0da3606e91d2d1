"""The textbook method of characteristics, node by node in heads and flows, with SciPy finding each root."""

import math

import numpy as np
from scipy.optimize import brentq

G, R_T, WATER = 9.80665, 287.05 * 293.15, 1000 * 9.80665


def air_mass_flow(p, p0, inflow_area, outflow_area):
    """Wylie and Streeter's four regimes, in Pa and kg/s."""
    if p <= 0.528 * p0:
        return inflow_area * 0.686 * p0 / math.sqrt(R_T)
    if p <= p0:
        return inflow_area * math.sqrt(7 * p0 * p0 / R_T * ((p / p0) ** 1.4286 - (p / p0) ** 1.7143))
    if p < p0 / 0.528:
        return -outflow_area * p * math.sqrt(7 / R_T * ((p0 / p) ** 1.4286 - (p0 / p) ** 1.7143))
    return -outflow_area * 0.686 * p / math.sqrt(R_T)


def pump_trip(system, chamber, valves, seconds):
    """Lowest and highest heads in one uniform pipe, with a chamber, and with air valves given by node."""
    n, length, pumps = system.reaches, system.pipes.length, system.pumps
    d, a, f = system.pipes.diameter[0], system.pipes.wave_speed[0], system.pipes.friction[0]
    area, dt, q0 = math.pi * d * d / 4, length / n / a, system.flow
    b, r = a / (G * area), f * length / n / (2 * G * d * area**2)
    z, p0 = system.profile.at(np.linspace(0, length, n + 1)), system.atmosphere * WATER
    h = system.delivery_head + r * q0**2 * np.arange(n, -1, -1)
    q_in, q_out, low, high = np.full(n + 1, q0), np.full(n + 1, q0), h.copy(), h.copy()
    station_loss = system.suction_level + pumps.head - h[0]
    torque = WATER * q0 / pumps.count * pumps.head / pumps.efficiency / pumps.speed
    speed, pumped, air, released = 1.0, q0, chamber.volume * chamber.air_share, 0.0
    charge = (h[0] - z[0] + system.atmosphere) * air**system.polytropic_exponent
    pockets = dict.fromkeys(valves, (0.0, 0.0))

    def opening(diameter):
        return system.discharge_coefficient * math.pi * diameter**2 / 4

    def chamber_head(q):
        gas = charge / (air + dt * (q + released) / 2) ** system.polytropic_exponent
        return (
            gas
            - system.atmosphere
            + z[0]
            - q * abs(q) / (2 * G * opening(chamber.outlet if q > 0 else chamber.inlet) ** 2)
        )

    def pump(head):
        spare = system.suction_level + 4 / 3 * pumps.head * speed**2 - head
        return q0 * math.sqrt(max(spare, 0) / (pumps.head / 3 + station_loss))

    def station_balance(q):
        return pump(chamber_head(q)) + q - (chamber_head(q) - cm[0]) / b

    def pocket(p, node):
        head, (volume, mass) = z[node] + (p - p0) / WATER, pockets[node]
        flow = air_mass_flow(p, p0, opening(valves[node].diameter), opening(valves[node].vent))
        return head, volume + dt * (2 * head - cp[node - 1] - cm[node]) / b, mass + dt * flow

    def gas_law(p, node):
        _, volume, mass = pocket(p, node)
        return p * volume - max(mass, 0) * R_T

    for _ in range(round(seconds / dt)):
        cp = h[:-1] + b * q_out[:-1] - r * q_out[:-1] * abs(q_out[:-1])
        cm = h[1:] - b * q_in[1:] + r * q_in[1:] * abs(q_in[1:])
        h[1:-1] = (cp[:-1] + cm[1:]) / 2
        for node in valves:
            if pockets[node][0] > 1e-12 or h[node] < z[node]:
                h[node], volume, mass = pocket(brentq(gas_law, 100, 1e8, (node,), xtol=1e-9), node)
                pockets[node] = (volume, mass) if mass > 0 else (0.0, 0.0)
        for _ in range(50):
            speed -= dt / 50 * torque * (speed**2 + speed * pumped / q0) / 2 / (pumps.inertia * pumps.speed)
        q = brentq(station_balance, -0.999 * (2 * air / dt + released), 100 * q0)
        h[0] = chamber_head(q)
        pumped, air, released = pump(h[0]), air + dt * (q + released) / 2, q
        q_in[1:], q_out[:-1] = (cp - h[1:]) / b, (h[:-1] - cm) / b
        low, high = np.minimum(low, h), np.maximum(high, h)
    return low, high
