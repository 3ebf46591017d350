part: chemsteer.estimate
title: The choice between ChemSTEER's two figures

variables:
  estimate:
    about: Which of ChemSTEER's two figures applies
    class: P
    default: worst case
    ref: The higher of the two figures of each model
    choices: [typical, {name: worst case, aliases: [worst]}]
