assessment: Preservative A
uses: []
