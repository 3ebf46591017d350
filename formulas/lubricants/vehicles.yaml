part: lubricants.vehicles
title: Types of road vehicle
source: Table 6.1

variables:
  vehicle:
    about: Type of vehicle
    aliases: [vehicle_type]
    class: P
    choices:
      - {name: petrol cars, aliases: [passenger cars (petrol), petrol car, petrol]}
      - {name: diesel cars, aliases: [passenger cars (diesel), diesel car]}
      - {name: heavy duty diesels, aliases: [commercial heavy duty diesel, heavy duty diesel, trucks, truck]}
