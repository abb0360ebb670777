name: A sweep of methanol converters
description: An ordinary design, with stiff kinetics and the built-in species. It is the converter of flowsheets/methanol-loop.yaml, as an ideal gas.

reactions:
  synthesis:
    equation: CO2 + 3 H2 <=> methanol + H2O
    rate: k1 * (p(CO2) * p(H2) - p(H2O) * p(methanol) / (K1 * p(H2)^2)) / sites^3
    constants: &constants
      k1: {pre_exponential: 1.07 mol/(kg*s*bar2), activation_energy: -36696 J/mol}
      k5: {pre_exponential: 1.22e10 mol/(kg*s*bar), activation_energy: 94765 J/mol}
      Ka: 3453.38
      Kb: {pre_exponential: 0.499 bar^-0.5, activation_energy: -17197 J/mol}
      Kw: {pre_exponential: 6.62e-11 1/bar, activation_energy: -124119 J/mol}
      K1: = 10^(3066 K / T - 10.592) / (1 bar)^2
      K3: = 10^(2073 K / T - 2.029)
      sites: = 1 + Ka * p(H2O) / p(H2) + Kb * sqrt(p(H2)) + Kw * p(H2O)
  shift:
    equation: CO2 + H2 <=> CO + H2O
    rate: k5 * (p(CO2) - K3 * p(H2O) * p(CO) / p(H2)) / sites
    constants: *constants

streams:
  feed:
    temperature: 500 K
    pressure: 70 bar
    flow: 6000 kmol/h
    mole_fractions: {H2: 0.77, CO: 0.05, CO2: 0.08, CH4: 0.045, N2: 0.05, methanol: 0.004, H2O: 0.001}

units:
  converter:
    type: packed-bed
    inlet: feed
    tubes: 1620
    diameter: 40 mm
    length: 7 m
    voidage: 0.285
    particle: {diameter: 5.4 mm, density: 1190 kg/m3}
    reactions: [synthesis, shift]
    thermal: {coolant_temperature: 505 K, heat_transfer_coefficient: 118.44 W/(m2*K)}
    models: {pellet: 1}

sweep:
  vary:
    feed.temperature: {from: 485 K, to: 515 K, points: 125}
    feed.pressure: {from: 55 bar, to: 85 bar, points: 160}
  record: [converter.outlet.flows.methanol, converter.max_temperature, converter.pressure_drop]
