# Only these spellings are read: a guessed prefix would turn a slip of the shift key into a factor
# of a thousand million. Each unit's first spelling is the one shown. Words of four letters or more
# may be in any case, and in the plural.
accepted:
  picogram: [pg]
  nanogram: [ng, nanogram]
  microgram: [ug, mcg, microgram]
  milligram: [mg, milligram]
  gram: [g, gram, gramme]
  hectogram: [100 g, 100g]
  kilogram: [kg, Kg, KG, kgs, kilogram, kilo, 1000 g, 1000g]
  decimetric_ton: [100 kg, 100kg]
  metric_ton: [t, ton, tons, tonne, metric ton, metric tons, metric_ton, Ton, te, 1000 kg]
  kilometric_ton: [kt, kilotonne, ktonne]
  metric_ton_per_year: [tpa, TPA, t.p.a., t p.a.]
  pound: [lb, lbs, pound]
  ounce: [oz, ounce]
  grain: [grain]
  short_ton: [short_ton, short ton, short tons]
  long_ton: [long_ton, long ton, long tons]

  nanometer: [nm, nanometer, nanometre]
  micrometer: [um, micron, micrometer, micrometre]
  millimeter: [mm, millimeter, millimetre]
  centimeter: [cm, centimeter, centimetre]
  decimeter: [dm, decimeter, decimetre]
  meter: [m, meter, metre]
  kilometer: [km, Km, kilometer, kilometre]
  inch: [in, inch, inches]
  foot: [ft, foot, feet]
  yard: [yd, yard]
  mile: [mi, mile]
  hectare: [ha, hectare]
  acre: [acre]
  microliter: [uL, ul, microliter, microlitre]
  milliliter: [mL, ml, cc, cu cm, milliliter, millilitre]
  deciliter: [dL, dl, deciliter, decilitre, 100 mL, 100mL, 100 ml, 100ml, 100 cc, 100cc,
    100 cm3, 100cm3, 100 cm^3]
  liter: [L, l, liter, litre, 1000 mL, 1000mL, 1000 ml, 1000ml]
  hectoliter: [hL, hl, hectoliter, hectolitre, 100 L, 100L, 100 l, 100l]
  kiloliter: [kL, cu m, 1000 L, 1000L, 1000 l, 1000l]
  gallon: [gal, gallon, US gal]
  kilogallon: [kgal, 1000 gal, 10^3 gal]
  imperial_gallon: [imperial_gallon, UK gal]
  oil_barrel: [bbl]
  mile_per_hour: [mph]
  gallon_per_minute: [gpm, GPM]
  gallon_per_day: [gpd, GPD]
  megagallon_per_day: [MGD]
  cubic_foot_per_minute: [cfm, CFM]

  second: [s, sec, second]
  minute: [min, minute]
  hour: [h, hr, hrs, hour]
  day: [d, day, days, Day]
  week: [week, wk]
  month: [month]
  year: [y, a, yr, yrs, year, annum]

  nanomole: [nmol]
  micromole: [umol, micromole]
  millimole: [mmol, millimole]
  mole: [mol, mole]
  kilomole: [kmol, kilomole]
  pound_mole: [lbmol, lb-mol, lb-mole, lbmole]

  kelvin: [K, kelvin, °K, deg K, deg. K]
  degree_Celsius: [degC, °C, ° C, ℃, deg C, celsius, °c, oC, o C, degc, deg c, deg.C, deg. C, DegC,
    Deg C, Deg. C, DEG C, degree C, degrees C, degree Celsius, degrees Celsius, °Celsius]
  degree_Fahrenheit: [degF, °F, ° F, ℉, deg F, fahrenheit, oF, deg.F, deg. F, Deg F, degree F,
    degrees F, degrees Fahrenheit]
  delta_degree_Celsius: [delta_degC, Δ°C]
  delta_degree_Fahrenheit: [delta_degF, Δ°F]
  degree_Rankine: [degR, °R, rankine]

  micropascal: [uPa]
  millipascal: [mPa, millipascal]
  pascal: [Pa, pa, pascal]
  hectopascal: [hPa, hpa, hectopascal]
  kilopascal: [kPa, KPa, kpa, kilopascal]
  megapascal: [MPa, megapascal]
  millibar: [mbar, millibar]
  bar: [bar]
  standard_atmosphere: [atm, atmosphere]
  millimeter_Hg: [mmHg, mm Hg, mm_Hg, mmhg, mm hg, mm HG, mm of Hg]
  inch_Hg: [inHg, in Hg]
  torr: [torr]
  pound_force_per_square_inch: [psi, psia]

  millinewton: [mN]
  newton: [N, newton]
  joule: [J, joule]
  kilojoule: [kJ, KJ, kilojoule]
  megajoule: [MJ, megajoule]
  gigajoule: [GJ, gigajoule]
  calorie: [cal, calorie]
  kilocalorie: [kcal, kilocalorie]
  british_thermal_unit: [Btu, BTU]
  watt: [W, watt]
  kilowatt: [kW, kilowatt]
  megawatt: [MW, megawatt]
  kilowatt_hour: [kWh]
  megawatt_hour: [MWh]
  centipoise: [cP, centipoise]
  centistokes: [cSt, centistokes]

  percent: ["%", percent, per cent, wt-%, wt%, wt %, wt.%, wt.-%, "%wt", "% wt", "% w/w", "%w/w",
    "% (w/w)", "%(w/w)", mass-%, mass%, mass %, wt. %, Wt%, Wt %, "% W/W", "% (W/W)", w/w%, w/w %,
    weight-%, weight%, weight %, "% by weight", "% by wt", "% by mass", Gew.-%]
  permille: [‰, permille]
  ppm: [ppm, PPM, ppmw]
  ppb: [ppb, PPB]
  volume_percent: [vol-%, vol%, vol %, vol.%, vol.-%, "%vol", "% vol", "% v/v", "%v/v", "% (v/v)",
    "%(v/v)", "% V/V", "% (V/V)", v/v%, v/v %, Vol-%, Vol.-%, Vol%, Vol %, "% by volume"]
  percent_mass_per_volume: ["% w/v", "%w/v", "% (w/v)", "%(w/v)", "% W/V", "% m/v", "% (m/v)", w/v%,
    w/v %]
  volume_ppm: [ppmv]
  phr: [phr, Phr, PHR]

# Spellings with two readings, and what to write instead.
refused:
  mt: a metric ton or a millitonne; write t
  MT: a metric ton or a megatonne; write t
  Mt: a metric ton or a megatonne; write t
  kT: a kilotonne or a kilotesla; write kt or t
  KT: a kilotonne or a kilotesla; write kt or t
  T: a tonne or a tesla; write t
  Mg: a milligram or a megagram; write mg or t
  MG: a milligram or a megagram; write mg or t
  ML: a millilitre or a megalitre; write mL or m3
  Ml: a millilitre or a megalitre; write mL or m3
  mpa: a millipascal or a megapascal; write mPa or MPa
  Mpa: a millipascal or a megapascal; write mPa or MPa
  tpy: metric or short tons a year; write t/y or short_ton/y
  TPY: metric or short tons a year; write t/y or short_ton/y
  gr: a gram or a grain; write g or grain
  ppt: parts per thousand or per trillion; write g/kg or ng/kg
  C: a degree Celsius or a coulomb; write degC
  F: a degree Fahrenheit or a farad; write degF
  M: molar or a metre; write mol/L or m
