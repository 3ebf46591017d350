assessment: Preservative A
uses:
  - tgd.release
