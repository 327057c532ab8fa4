# Each sound's length is measured from the audio of the same name: craftbnay/bits/tone.ogg, and so on.
craftbnay.bits:
  tone:
    caption: Chime rings
  arriving:
    text: "§7§lNow arriving:§r "
    appendNext: true # the station's text joins this line
  change-for-ferry:
    text: Change here for the §bferry§r.
  end-of-line_exit:
    text: Please exit.
  last-train:
    text: §eThe last train leaves in one minute.
  about-the-line:
    text: The §cRed Line§r runs from the harbour to Andare, by way of Market Square.

  station:
    harbour:
      text: §7Harbour
    market:
      text: §7Market Square
    andare.uno:
      text: §7Andare Station
