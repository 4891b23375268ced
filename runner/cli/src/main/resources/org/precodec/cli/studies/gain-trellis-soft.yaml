# Trellis-aware CCP against sub-blocks, with soft decoding on 4-QAM
title: Convolutional code, 4-QAM, soft decoding
seed: 1
users: 4
antennas: 4
constellation: {type: qam, order: 4}
code: {type: convolutional, generators: [171, 133], k: 498}
decoding: soft
channel: {type: rayleigh, path_loss_exponent: 2.6, reference_loss_db: 30, min_distance: 200, max_distance: 300}
csi: perfect
precoders:
  - {type: mmse, label: MMSE}
  - {type: slp, label: SLP}
  - {type: ccp, label: CCP, sub_block: 70}
  - {type: ccp-trellis, label: CCP trellis}
snr_db: 8:2:16
snr_reference: transmit
noise_draws: 1
stop: {precision: 0.1, max_frames: 3000}
plot: {y: bler}
report: {baseline: CCP, metric: bler, targets: [1e-2]}
