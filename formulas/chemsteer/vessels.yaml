part: chemsteer.vessels
title: The choice between one vessel and several

variables:
  vessels:
    about: Whether one process vessel is cleaned or several
    class: P
    choices:
      - {name: several, aliases: [several vessels, multiple]}
      - {name: one, aliases: [one vessel, single]}
