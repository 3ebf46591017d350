assessment: Preservative A
substance:
  biodegradability: inherrent
uses:
  - scenario: tgd.release
    as: blending
