part: lubricants.vehicles
title: Types of road vehicle, and the oils that fit them
source: Section 4.2 and Table 6.1
uses: [lubricants.composition]

variables:
  vehicle:
    about: Type of vehicle
    aliases: [vehicle_type]
    class: P
    choices:
      - {name: petrol cars, aliases: [passenger cars (petrol), petrol car, petrol]}
      - {name: diesel cars, aliases: [passenger cars (diesel), diesel car]}
      - {name: heavy duty diesels, aliases: [commercial heavy duty diesel, heavy duty diesel, trucks, truck]}

checks:
  - require: {lubricant: automotive lubricant}
    otherwise: fail
    message: The lubricant, {lubricant}, is no crankcase oil. Pick an automotive lubricant, or leave lubricant out.
    ref: Section 4.2
  - when: {lubricant: passenger car motor oil}
    require: {vehicle: [petrol cars, diesel cars]}
    otherwise: fail
    message: &other_engine >-
      The lubricant, {lubricant}, is not an oil for {vehicle}. Correct lubricant or vehicle, or leave lubricant out.
    ref: Section 4.2, paragraph 173
  - when: {lubricant: passenger car diesel oil}
    require: {vehicle: diesel cars}
    otherwise: fail
    message: *other_engine
    ref: Section 4.2, paragraph 173
  - when: {lubricant: heavy duty diesel oil}
    require: {vehicle: heavy duty diesels}
    otherwise: fail
    message: *other_engine
    ref: Section 4.2
