# Run these with `orch test examples/auction`.

# Most cases sell a single lot. A clock that is estimated at €60 opens at €36.
defaults:
  memory:
    Auctioneer:
      catalogue: [[clock, 60]]

cases:
  - name: the bidder who likes a lot most gets it
    expect:
      memory:
        Bidder_2: { bought: [clock], spent: 55 }
        stage: closed
      output:
        contains: sold to Bidder_2

  - name: nobody bids more than they have
    memory:
      Bidder_2: { budget: 50 }
    expect:
      memory:
        Bidder_2: { bought: [], spent: 0 }
      tasks: { pay: 1 }

  - name: a bidder does not raise their own bid
    # A name without a number stands for every clone.
    memory:
      Bidder: { budget: 0 }
      Bidder_3: { budget: 250 }
    expect:
      tasks: { Bidder_3.raise_hand: 1 }
      output: |
        The clock opens at €36
          Bidder_3 bids €45
          sold to Bidder_3
        Takings: €45
          Bidder 1 paid €0 for nothing
          Bidder 2 paid €0 for nothing
          Bidder 3 paid €45 for clock
        Biggest spender: Bidder 3

  - name: a lot that nobody wants is passed over
    mocks:
      worth: 0
    expect:
      agents: [Auctioneer, Bidder_1, Bidder_2, Bidder_3, Auctioneer, Cashier]
      calls:
        worth: [{ number: 1 }, { number: 2 }, { number: 3 }]
      output:
        contains: 'Takings: €0'
        excludes: sold

  - name: the winner pays before the next lot opens
    memory:
      Auctioneer:
        catalogue: [[clock, 60], [map, 120]]
    expect:
      tasks: [..., Bidder_2.pay, Auctioneer.preside, ..., Bidder_1.pay, Auctioneer.preside, Cashier.close_the_books]

  - name: a failure stops the auction before the books are closed
    # A list gives one reply for each call.
    mocks:
      next_bid:
        - returns: 45
        - raises: 'OverflowError: the price is too high'
    expect:
      error: the price is too high
      agents: { Cashier: 0 }
