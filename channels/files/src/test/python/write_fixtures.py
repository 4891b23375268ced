"""Writes the files in ../resources/fixtures with NumPy, SciPy, h5py and hdf5storage.

Each channel has 5 frames, 2 users and 3 antennas. Entry (f, u, a) is n - (n + 1/2)j with n = 100 f + 10 u + a + 1,
which single precision holds exactly.
"""

import os
import struct
import zlib

import h5py
import hdf5storage
import numpy as np
import scipy.io

os.chdir(os.path.join(os.path.dirname(os.path.abspath(__file__)), "..", "resources", "fixtures"))
frame, user, antenna = np.indices((5, 2, 3))
number = 100 * frame + 10 * user + antenna + 1
channel = number - 1j * (number + 0.5)
matlab = channel.transpose(1, 2, 0)
clutter = {"fc": 3.5e9, "site": "roof", "setup": {"height": 12.0}}

np.save("double.npy", channel)
np.save("single-big-endian-fortran.npy", np.asfortranarray(channel.astype(">c8")))
np.save("antenna-frame-user.npy", channel.transpose(2, 0, 1)[None, :, :, None, :])
with open("version-3.npy", "wb") as file:
    np.lib.format.write_array(file, channel, version=(3, 0))
np.save("pickled.npy", np.array([{"H": 1}], dtype=object))
np.savez("stored.npz", H=channel, fc=3.5e9, site="roof", setup=np.array({"height": 12}))
np.savez_compressed("compressed.npz", H=channel)
np.savez_compressed("two-fit.npz", H=channel, h=2 * channel)

scipy.io.savemat("v5.mat", {**clutter, "H": matlab})
scipy.io.savemat("v7-single.mat", {**clutter, "H": matlab.astype(np.complex64)}, do_compression=True)
scipy.io.savemat("real-int16.mat", {"H": number.transpose(1, 2, 0).astype(np.int16)})
broken = matlab.copy()
broken[1, 2, 3] = complex(1, np.nan)
scipy.io.savemat("nan.mat", {"H": broken})


def element(kind, data):
    return struct.pack(">II", kind, len(data)) + data + bytes(-len(data) % 8)


# SciPy writes neither big-endian files nor doubles narrowed to integers, as MATLAB does; it reads this one back.
array = element(6, struct.pack(">II", 0x806, 0)) + element(5, struct.pack(">3i", 2, 3, 5))
array += struct.pack(">HH4s", 1, 1, b"H") + element(4, matlab.real.astype(">u2").tobytes("F"))
array += element(9, matlab.imag.astype(">f8").tobytes("F"))
with open("big-endian-narrowed.mat", "wb") as file:
    file.write(b"MATLAB 5.0 MAT-file".ljust(124) + b"\1\0MI" + element(14, array))
assert np.array_equal(scipy.io.loadmat("big-endian-narrowed.mat")["H"], matlab)

hdf5storage.savemat("v73.mat", {**clutter, "H": matlab}, store_python_metadata=False, truncate_existing=True)


def chunked(name, part, **options):
    values = np.empty((5, 3, 2), dtype=[("real", part), ("imag", part)])
    values["real"], values["imag"] = matlab.T.real, matlab.T.imag
    with h5py.File(name, "w", userblock_size=512) as file:
        dataset = file.create_dataset("H", data=values, compression="gzip", **options)
        dataset.attrs["MATLAB_class"] = np.bytes_("double" if part.endswith("8") else "single")
    with open(name, "r+b") as file:
        file.write(b"MATLAB 7.3 MAT-file".ljust(124) + b"\0\2IM")


chunked("v73-chunked.mat", "<f8", chunks=(2, 2, 2))
chunked("v73-single-shuffled.mat", ">f4", chunks=(3, 3, 1), shuffle=True, fletcher32=True)
with h5py.File("h5py.h5", "w") as file:
    file["H"] = channel
    file["elsewhere"] = h5py.ExternalLink("h5py.h5", "H")
with h5py.File("hdf5-bombs.h5", "w") as file:
    file.create_dataset("declared", (10**9, 2, 3), complex, chunks=(100, 2, 3))
    file.create_dataset("unwritten", (10**6, 2, 3), complex, chunks=(100, 2, 3))
    inflating = file.create_dataset("inflating", (5, 2, 3), complex, chunks=(5, 2, 3), compression="gzip")
    inflating.id.write_direct_chunk((0, 0, 0), zlib.compress(bytes(4 << 20), 9))
