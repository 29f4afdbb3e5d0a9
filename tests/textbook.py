"""CAM16 as first published, with its 0.1 offsets and its branches. Shares no code with the product.

With `streamlined=True`, the inverse uses Schlömer's steps instead and is otherwise the same plain
NumPy, so that the two can be timed against each other.
"""

from types import SimpleNamespace

import numpy as np

M16 = np.array(
    [
        [0.401288, 0.650173, -0.051461],
        [-0.250268, 1.204414, 0.045854],
        [-0.002079, 0.048952, 0.953127],
    ]
)
UNMIX = np.array([[460, 451, 288], [460, -891, -261], [460, -220, -6300]]) / 1403


def constants(XYZ_w, L_A, Y_b, F=1.0, c=0.69):
    v = SimpleNamespace(c=c, N_c=F, n=Y_b / XYZ_w[1])
    RGB_w = M16 @ XYZ_w
    D = F * (1 - np.exp((-L_A - 42) / 92) / 3.6)
    v.D_RGB = D * XYZ_w[1] / RGB_w + 1 - D
    k = 1 / (5 * L_A + 1)
    v.F_L = 0.2 * k**4 * 5 * L_A + 0.1 * (1 - k**4) ** 2 * (5 * L_A) ** (1 / 3)
    v.z, v.N_bb = 1.48 + np.sqrt(v.n), 0.725 * (1 / v.n) ** 0.2
    R, G, B = _compress(v.D_RGB * RGB_w, v.F_L)
    v.A_w = (2 * R + G + B / 20 - 0.305) * v.N_bb
    return v


def _compress(RGB_c, F_L):
    x = (F_L * np.abs(RGB_c) / 100) ** 0.42
    return np.sign(RGB_c) * 400 * x / (x + 27.13) + 0.1


def forward(XYZ, v):
    R, G, B = _compress(v.D_RGB * (np.asarray(XYZ) @ M16.T), v.F_L).T
    a, b = R - 12 * G / 11 + B / 11, (R + G - 2 * B) / 9
    h = np.degrees(np.arctan2(b, a)) % 360
    e_t = (np.cos(np.radians(h) + 2) + 3.8) / 4
    A = (2 * R + G + B / 20 - 0.305) * v.N_bb
    J = 100 * (A / v.A_w) ** (v.c * v.z)
    Q = 4 / v.c * np.sqrt(J / 100) * (v.A_w + 4) * v.F_L**0.25
    t = 50000 / 13 * v.N_c * v.N_bb * e_t * np.hypot(a, b) / (R + G + 21 * B / 20)
    C = t**0.9 * np.sqrt(J / 100) * (1.64 - 0.29**v.n) ** 0.73
    M = C * v.F_L**0.25
    return {"J": J, "C": C, "h": h, "Q": Q, "M": M, "s": 100 * np.sqrt(M / Q)}


@np.errstate(divide="ignore", invalid="ignore")
def inverse(J, C, h, v, streamlined=False):
    t = (C / (np.sqrt(J / 100) * (1.64 - 0.29**v.n) ** 0.73)) ** (1 / 0.9)
    h = np.radians(h)
    cos, sin = np.cos(h), np.sin(h)
    p1 = 50000 / 13 * v.N_c * v.N_bb * (np.cos(h + 2) + 3.8) / 4
    p2 = v.A_w * (J / 100) ** (1 / (v.c * v.z)) / v.N_bb
    if streamlined:
        gamma = 23 * (p2 + 0.305) * t / (23 * p1 + 11 * t * cos + 108 * t * sin)
        RGB_a = np.stack([p2, gamma * cos, gamma * sin], axis=-1) @ UNMIX.T
    else:
        p1, p2, p3 = p1 / t, p2 + 0.305, 21 / 20
        top, side = p2 * (2 + p3) * 460 / 1403, (2 + p3) * 220 / 1403
        b = top / (p1 / sin + side * cos / sin - 27 / 1403 + p3 * 6300 / 1403)
        a = top / (p1 / cos + side - (27 / 1403 - p3 * 6300 / 1403) * sin / cos)
        steep = np.abs(sin) >= np.abs(cos)
        a, b = np.where(steep, b * cos / sin, a), np.where(steep, b, a * sin / cos)
        a, b = np.where(t == 0, 0, a), np.where(t == 0, 0, b)
        RGB_a = np.stack([p2, a, b], axis=-1) @ UNMIX.T - 0.1
    size = np.abs(RGB_a)
    RGB_c = np.sign(RGB_a) * 100 / v.F_L * (27.13 * size / (400 - size)) ** (1 / 0.42)
    return RGB_c / v.D_RGB @ np.linalg.inv(M16).T
