/** The oracle and collateral that Forecastathon accepts on each network. */
export const NETWORKS = {
  mainnet: {
    oracle: "0x06CaDDDf6CC08048596aE051c8ce644725219C73",
    collateral: "0xAE2C6c29F6403fDf5A31e74CC8bFd1D75a3CcB8d",
  },
  bakerloo: {
    oracle: "0x72EeD9f7286292f119089F56e3068a3A931FCD49",
    collateral: "0xDEfAaC81a079533Bf2fb004c613cc2870cF0A5b5",
  },
} as const;
