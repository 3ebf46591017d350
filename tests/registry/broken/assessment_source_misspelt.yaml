assessment: Preservative A
substance:
  log_Kow: {value: 1.3, sorce: OECD 117}
uses:
  - scenario: tgd.release
    as: blending
