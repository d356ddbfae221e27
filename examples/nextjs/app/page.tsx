export default function Home() {
  return <h1>Choose a station</h1>
}
